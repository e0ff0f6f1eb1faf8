"""Engineers' spellings of single units, and pint's name for each."""

# C, F and K are intervals here; a temperature by itself is read from SCALES.
_NAMES = {
    "meter": "m м metre metres meter meters метр метра метров",
    "millimeter": "mm мм",
    "centimeter": "cm см",
    "decimeter": "dm дм",
    "kilometer": "km км",
    "micrometer": "μm um мкм micron microns",
    "inch": "in inch inches \" '' дюйм",
    "foot": "ft foot feet '",
    "thou": "mil mils",
    "second": "s sec secs с сек",
    "millisecond": "ms мс",
    "minute": "min mins мин хв",
    "hour": "h hr hrs hour hours ч час год сағ",
    "day": "d day days сут",
    "kilogram": "kg кг",
    "gram": "g г",
    "metric_ton": "t tonne tonnes т",
    "pound": "lb lbs lbm",
    "delta_degree_Celsius": "C °C degC °С С град deg celsius",
    "kelvin": "K °K degK К °К kelvin",
    "delta_degree_Fahrenheit": "F °F degF R °R degR fahrenheit",
    "watt": "W Вт watt watts",
    "milliwatt": "mW мВт",
    "kilowatt": "kW кВт",
    "megawatt": "MW МВт",
    "joule": "J Дж",
    "kilojoule": "kJ кДж",
    "megajoule": "MJ МДж",
    # pint's own calorie and Btu are not the International Table ones that engineers mean.
    "international_calorie": "cal кал",
    "kilointernational_calorie": "kcal ккал",
    "gigainternational_calorie": "Gcal Гкал",
    "Btu_it": "Btu Btus",
    "kiloBtu_it": "kBtu",
    "(Btu_it/hour)": "Btuh",
    "pascal": "Pa Па",
    "hectopascal": "hPa гПа",
    "kilopascal": "kPa кПа",
    "megapascal": "MPa МПа",
    "bar": "bar bars бар",
    "millibar": "mbar мбар",
    "atmosphere": "atm атм",
    "technical_atmosphere": "at ат",
    "psi": "psi",
    "millimeter_Hg": "mmHg",
    "inch_Hg": "inHg",
    "torr": "torr",
    "newton": "N Н",
    "kilonewton": "kN кН",
    "force_kilogram": "kgf kp кгс",
    "force_pound": "lbf",
    "liter": "l L л",
    "centistokes": "cSt сСт",
    "stokes": "St Ст",
    "centipoise": "cP сП",
    "mile_per_hour": "mph",
    "kilometer_per_hour": "kph kmh kmph",
    "foot_per_second": "fps",
    "(foot/minute)": "fpm",
    "knot": "kn kt knot knots",
    "(foot**3/minute)": "cfm",
}
WORDS = {word: name for name, words in _NAMES.items() for word in words.split()}

# A temperature by itself: (factor, offset) to °C.
_CELSIUS, _KELVIN = (1.0, 0.0), (1.0, -273.15)
_FAHRENHEIT, _RANKINE = (5 / 9, -160 / 9), (5 / 9, -273.15)
SCALES = {
    **dict.fromkeys(("c", "с", "celsius", "centigrade"), _CELSIUS),
    **dict.fromkeys(("k", "к", "kelvin"), _KELVIN),
    **dict.fromkeys(("f", "fahrenheit"), _FAHRENHEIT),
    **dict.fromkeys(("r", "rankine"), _RANKINE),
}

# pint counts angles and percentages as plain numbers, so these are told apart here.
ANGLES = {
    **dict.fromkeys(("°", "deg", "degree", "degrees", "град"), 1.0),
    **dict.fromkeys(("rad", "radian", "radians", "рад"), 57.29577951308232),
}
NO_UNIT = ("-", "1", "–", "—")

AMBIGUOUS = {
    "ton": "write t for the tonne, or give pounds",
    "tons": "write t for the tonne, or give pounds",
    "mPa": "that is a millipascal; write MPa or Pa",
    "mw": "write mW or MW",
    "мвт": "write мВт or МВт",
    "MBtu": "it means a thousand Btu to some and a million to others; write kBtu",
    "Nm3": "normal cubic metres depend on the standard; give kg/h, or m3/h at the air's temperature",
}
