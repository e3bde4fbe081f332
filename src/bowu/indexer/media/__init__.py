"""Pictures, video and sound that a site holds."""
