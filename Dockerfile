FROM python:3.11-slim-bookworm AS build
RUN apt-get update \
    && apt-get install -y --no-install-recommends gcc libc6-dev \
    && rm -rf /var/lib/apt/lists/*
WORKDIR /source
COPY pyproject.toml setup.py README.md LICENSE ./
COPY libcsg libcsg
COPY libtct libtct
COPY ptzh ptzh
COPY services services
ENV PONTE_CACHE=/opt/ponte/cache
# Translating once compiles the language pack, so that a container starts fast and writes nothing.
RUN python -m venv /opt/ponte \
    && PONTE_COMPILE=1 /opt/ponte/bin/pip install --no-cache-dir . \
    && echo "O prazo termina hoje." > /tmp/first.txt \
    && /opt/ponte/bin/ponte translate /tmp/first.txt \
    && chmod -R a+rX /opt/ponte

FROM python:3.11-slim-bookworm
COPY --from=build /opt/ponte /opt/ponte
ENV PATH=/opt/ponte/bin:$PATH PONTE_CACHE=/opt/ponte/cache
USER 65532:65532
ENTRYPOINT ["ponte"]
CMD ["--help"]
