"""What an operator may set."""

import re
from ipaddress import IPv4Network, IPv6Network, ip_network

from pydantic import Field
from pydantic_settings import BaseSettings, SettingsConfigDict

from bowu.errors import BowuError
from bowu.mappings.profile import Declaration


class ServerOptions(Declaration):
    """The `[server]` table of site.toml."""

    # For each address. Forty pupils who each ask twice a second make 4,800. Zero is no limit.
    requests_per_minute: int = Field(6_000, ge=0)
    limit_loopback: bool = False
    max_request_bytes: int = Field(1024 * 1024, ge=1)
    cache_megabytes: float = Field(24, ge=0)  # Of recent answers, in each worker.
    catch_up_seconds: float = Field(10, ge=0)  # Zero is never.


class ProxySettings(BaseSettings):
    """From the environment, since they belong to a machine and must not travel with a backup."""

    model_config = SettingsConfigDict(env_prefix="BOWU_", env_ignore_empty=True, frozen=True)

    root_path: str = ""
    trusted_proxies: str = "127.0.0.1,::1"

    def root(self) -> str:
        root = f"/{self.root_path.strip('/')}".rstrip("/")
        if not re.fullmatch(r"(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*", root):
            raise BowuError(f"BOWU_ROOT_PATH: {self.root_path} is not a path such as /bowu")
        return root

    def networks(self) -> tuple[IPv4Network | IPv6Network, ...]:
        try:
            listed = self.trusted_proxies.replace(",", " ").split()
            return tuple(ip_network(each, strict=False) for each in listed)
        except ValueError as error:
            raise BowuError(f"BOWU_TRUSTED_PROXIES: {error}") from error
