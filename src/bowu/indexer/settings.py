"""Settings that come from the environment: where the data is, and which engine holds the index."""

from pathlib import Path

from pydantic import Field, ValidationError
from pydantic_settings import BaseSettings, SettingsConfigDict

from bowu.errors import BowuError
from bowu.indexer.engines.opening import ElasticsearchOptions


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="BOWU_", env_ignore_empty=True, frozen=True)

    data: Path = Path("bowu-data")
    elasticsearch_url: str | None = None  # Several nodes are separated by commas.
    index_prefix: str = "bowu"
    elasticsearch_shards: int = Field(1, ge=1)
    elasticsearch_replicas: int = Field(0, ge=0)
    elasticsearch_username: str | None = None
    elasticsearch_password: str | None = Field(None, repr=False)
    elasticsearch_api_key: str | None = Field(None, repr=False)
    elasticsearch_ca_file: Path | None = None

    @classmethod
    def from_environment(cls) -> "Settings":
        try:
            return cls()  # type: ignore[call-arg]
        except ValidationError as error:
            faults = (f"BOWU_{str(e['loc'][0]).upper()}: {e['msg']}" for e in error.errors())
            raise BowuError("; ".join(faults)) from error

    @property
    def elasticsearch(self) -> ElasticsearchOptions | None:
        if not self.elasticsearch_url:
            return None
        return ElasticsearchOptions(
            urls=tuple(url.strip() for url in self.elasticsearch_url.split(",") if url.strip()),
            prefix=self.index_prefix,
            shards=self.elasticsearch_shards,
            replicas=self.elasticsearch_replicas,
            username=self.elasticsearch_username,
            password=self.elasticsearch_password,
            api_key=self.elasticsearch_api_key,
            ca_file=self.elasticsearch_ca_file,
        )
