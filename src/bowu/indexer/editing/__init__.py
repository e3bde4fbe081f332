"""What a person does to stored records: check, save, rename, withdraw, restore, look up."""
