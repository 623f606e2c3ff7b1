FROM node:22-slim AS build
WORKDIR /source
COPY package.json package-lock.json ./
RUN npm ci --ignore-scripts
COPY . .
# The image holds what the package holds, with the locked versions of its run-time dependencies.
RUN npm run build \
 && mkdir /app \
 && tar -xzf "$(npm pack --ignore-scripts --silent)" -C /app --strip-components=1 \
 && cp package-lock.json /app \
 && cd /app \
 && npm ci --omit=dev --ignore-scripts

FROM node:22-slim
COPY --from=build /app /app
RUN ln -s /app/dist/menuwright.js /usr/local/bin/menuwright && install -d -o node -g node /data
USER node
ENV HOST=0.0.0.0 PORT=3000 DATABASE_URL=file:/data/menuwright.db
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD node -e "fetch('http://127.0.0.1:' + process.env.PORT + '/api/health').then((r) => process.exit(r.ok ? 0 : 1))"
ENTRYPOINT ["menuwright"]
CMD ["serve"]
