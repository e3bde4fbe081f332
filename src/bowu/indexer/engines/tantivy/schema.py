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
# The number of the bundle that a document spells out.
BUNDLE = "bundle"
# The columns of bundles. Fields share one where their values come in few combinations. Those left
# out, such as genera and species, have no fewer combinations than values, and have their own.
BUNDLED = {
    "bundled_kinds": (IndexField.COLLECTION, IndexField.KIND, IndexField.STATUS, IndexField.STAGE),
    "bundled_taxa": (IndexField.UPPER_TAXON,),
    "bundled_regions": (IndexField.REGION,),
    "bundled_places": (IndexField.PLACE,),
    "bundled_months": (IndexField.MONTH,),
    "bundled_years": (IndexField.YEAR,),
}
COLUMN_OF = {field: column for column, fields in BUNDLED.items() for field in fields}


@cache
def schema() -> Schema:
    builder = SchemaBuilder()
    builder.add_text_field(KEY, stored=True, tokenizer_name="raw", index_option="basic")
    builder.add_text_field(NOTE, tokenizer_name="raw", index_option="basic")
    builder.add_bytes_field(STORED, stored=True)  # A text field cannot be left unindexed.
    builder.add_boolean_field(IS_RECORD, indexed=True)
    builder.add_integer_field(SERIAL, fast=True)
    builder.add_text_field(BUNDLE, stored=True, tokenizer_name="raw", index_option="basic")
    for column in BUNDLED:
        builder.add_integer_field(column, fast=True)
    for field in IndexField:
        match field.storage:
            case Storage.TEXT:
                # Built in, so it needs no registering; unlike "default", it keeps long tokens.
                builder.add_text_field(field.value, tokenizer_name="whitespace")
            case Storage.TERM | Storage.FACET | Storage.ORDER:
                fast = field.storage is not Storage.TERM and field not in COLUMN_OF
                builder.add_text_field(
                    field.value, fast=fast, tokenizer_name="raw", index_option="basic"
                )
            case Storage.INTEGER:
                builder.add_integer_field(field.value, fast=True)
            case Storage.FLOAT:
                builder.add_float_field(field.value, fast=True)
    return builder.build()
