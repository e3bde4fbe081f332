# The portal and one Elasticsearch node. See docs/elasticsearch.md.
services:
  portal:
    build: .
    environment:
      BOWU_ELASTICSEARCH_URL: http://elasticsearch:9200
    ports:
      - "127.0.0.1:8000:8000"
    volumes:
      - portal-data:/data
    depends_on:
      elasticsearch:
        condition: service_healthy
    restart: unless-stopped

  elasticsearch:
    image: docker.elastic.co/elasticsearch/elasticsearch:8.19.21
    environment:
      discovery.type: single-node
      # No port is published, so the node needs no login. Turn this on before publishing one.
      xpack.security.enabled: "false"
      ES_JAVA_OPTS: -Xms1g -Xmx1g
    volumes:
      - elasticsearch-data:/usr/share/elasticsearch/data
    healthcheck:
      test: ["CMD", "curl", "-fs", "http://localhost:9200/_cluster/health?wait_for_status=yellow&timeout=3s"]
      interval: 5s
      timeout: 5s
      retries: 40
    restart: unless-stopped

volumes:
  portal-data:
  elasticsearch-data:
