"""Taking files into the store: all or nothing, with every row accounted for."""
