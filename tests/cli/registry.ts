import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { gzipSync } from 'fflate'
import { createTar } from 'nanotar'
import { afterAll } from 'vitest'
import { folderWith } from '../support.js'

const servers = []
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections()
})

/** A package's tarball, from its files. Stored lockfiles have its hash, so it has no times and is not compressed. */
export function pack(files) {
  const entries = Object.entries(files).map(([path, data]) => ({
    name: `package/${path}`,
    data,
    attrs: { mode: '644', mtime: 0 },
  }))
  return Buffer.from(gzipSync(createTar(entries), { level: 0, mtime: 0 }))
}

/** The variables that lead every package manager to a registry. */
export function settingsFor(registry) {
  return {
    npm_config_registry: registry,
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
    pnpm_config_registry: registry,
    pnpm_config_update_notifier: 'false',
    BUN_CONFIG_REGISTRY: registry,
    DO_NOT_TRACK: '1',
  }
}

/** The variables that give every package manager an empty cache. */
export function emptyCaches() {
  const folder = folderWith({})
  return {
    npm_config_cache: join(folder, 'npm'),
    XDG_CACHE_HOME: join(folder, 'cache'),
    XDG_DATA_HOME: join(folder, 'data'),
    YARN_GLOBAL_FOLDER: join(folder, 'yarn'),
    BUN_INSTALL_CACHE_DIR: join(folder, 'bun'),
  }
}

/** A registry on loopback, until the file's tests end. It serves the packages, each given as its files, and later ones. */
export async function startRegistry(packages) {
  const bodies = new Map()
  const listings = new Map()
  const server = createServer((request, response) => {
    const body = bodies.get(request.url)
    response.writeHead(body ? 200 : 404, {
      'content-type': typeof body === 'object' ? 'application/gzip' : 'application/json',
    })
    response.end(body ?? '{}')
  })
  servers.push(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  function publish(files) {
    const manifest = JSON.parse(files['package.json'])
    const { name, version } = manifest
    const tarball = pack(files)
    const path = `/${name}/-/${name}-${version}.tgz`
    const digest = (algorithm, encoding) => createHash(algorithm).update(tarball).digest(encoding)
    const dist = {
      tarball: url + path,
      shasum: digest('sha1', 'hex'),
      integrity: `sha512-${digest('sha512', 'base64')}`,
    }

    const listing = listings.get(name) ?? { name, versions: {}, time: {} }
    listing.versions[version] = { ...manifest, dist }
    // Some managers hold back what is new.
    listing.time[version] = '2020-01-01T00:00:00.000Z'
    listing['dist-tags'] = { latest: version }
    listings.set(name, listing)
    bodies.set(path, tarball).set(`/${name}`, JSON.stringify(listing))
  }
  for (const files of packages) publish(files)
  return { url, publish }
}
