# From the project's root: docker build --file deploy/Dockerfile --tag lotline .
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN node scripts/ready.mjs && npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
WORKDIR /opt/lotline
RUN --mount=from=build,source=/tmp,target=/packed \
  npm install --prefix . /packed/lotline-*.tgz && npm cache clean --force \
  && install --directory --owner=node --group=node --mode=700 /data
ENV PATH=/opt/lotline/node_modules/.bin:$PATH LOTLINE_DATA=/data
USER node
VOLUME /data
EXPOSE 3000
ENTRYPOINT ["lotline"]
CMD ["serve", "--host", "0.0.0.0"]
