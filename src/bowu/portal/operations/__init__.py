"""Running a site: backups, probes, logs, limits, proxies, and keeping the index current."""
