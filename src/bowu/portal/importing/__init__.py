"""`bowu import` and `bowu profile`: the curator's commands."""
