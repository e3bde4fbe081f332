"""Facts about Chinese characters: strokes, readings, parts and radicals."""
