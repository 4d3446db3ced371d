"""Objects and steps to a scene; a scene to a picture."""
