"""What condensing and evaporating films share."""
