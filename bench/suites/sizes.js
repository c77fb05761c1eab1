import { bundle, bundles } from '../sizes.js'

console.log(JSON.stringify(bundles.map(({ source, ...labels }) => ({ ...labels, bytes: bundle(source).bytes }))))
