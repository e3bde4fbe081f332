"""Search by photo: the species whose pictures look most like a given one."""
