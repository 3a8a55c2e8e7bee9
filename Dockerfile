# The console and the API. For the API alone, give the command `node_modules/.bin/porthole serve`.
FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build -- --console
RUN PORTHOLE_INSTALLING=true npx --yes pnpm@12.29.0 --filter @porthole/console deploy --prod --legacy /app \
  && rm -rf apps/console/.next/cache \
  && cp -R apps/console/.next LICENSE /app/

FROM node:24-bookworm-slim
ENV NODE_ENV=production NEXT_TELEMETRY_DISABLED=1 \
  PORT=3000 PORTHOLE_HOST=0.0.0.0 PORTHOLE_DATA_DIR=/data
RUN install -d -o node -g node /data
WORKDIR /app
COPY --from=build /app .
USER node
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/health/ready`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
CMD ["node", "server.ts"]
