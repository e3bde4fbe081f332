FROM python:3.12-slim

COPY pyproject.toml README.md LICENSE /tmp/bowu/
COPY src /tmp/bowu/src
RUN pip install --no-cache-dir /tmp/bowu \
    && rm -r /tmp/bowu \
    && useradd --create-home bowu \
    && install -d -o bowu -g bowu /data

USER bowu
ENV BOWU_DATA=/data
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["bowu"]
CMD ["serve", "--host", "0.0.0.0", "--port", "8000"]
