"""The Tantivy schema, generated from `IndexField`."""

from functools import cache

from tantivy import Schema, SchemaBuilder

from bowu.mappings.schema import IndexField, Storage

KEY = "key"
STORED = "stored"
# Notes are documents, so that one commit holds both them and the records.
NOTE = "note"
IS_RECORD = "is_record"
# Rises with each record written. `scan` pages by it.
SERIAL = "serial"


@cache
def schema() -> Schema:
    builder = SchemaBuilder()
    builder.add_text_field(KEY, stored=True, tokenizer_name="raw", index_option="basic")
    builder.add_text_field(NOTE, tokenizer_name="raw", index_option="basic")
    builder.add_bytes_field(STORED, stored=True)  # A text field cannot be left unindexed.
    builder.add_boolean_field(IS_RECORD, indexed=True)
    builder.add_integer_field(SERIAL, fast=True)
    for field in IndexField:
        match field.storage:
            case Storage.TEXT:
                # Built in, so it needs no registering; unlike "default", it keeps long tokens.
                builder.add_text_field(field.value, tokenizer_name="whitespace")
            case Storage.TERM | Storage.FACET | Storage.ORDER:
                fast = field.storage is not Storage.TERM
                builder.add_text_field(
                    field.value, fast=fast, tokenizer_name="raw", index_option="basic"
                )
            case Storage.INTEGER:
                builder.add_integer_field(field.value, fast=True)
            case Storage.FLOAT:
                builder.add_float_field(field.value, fast=True)
    return builder.build()
