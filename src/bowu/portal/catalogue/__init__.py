"""Cataloguing in the browser: forms, versions, uploads, look-up and data quality."""
