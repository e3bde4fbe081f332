"""Sheets, quizzes and slides made from a list or a search, and the teachers' page."""
