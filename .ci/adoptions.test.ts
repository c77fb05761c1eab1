import { describe } from 'vitest'
import { testAdoptions } from '../tests/cli/adoptions.js'
import { berry, managersIn, npm } from '../tests/cli/managers.js'
import { ware } from '../tests/cli/support.js'

describe.each([npm, berry, ...managersIn('/tmp/cli-tools')])('$name', (manager) => testAdoptions(manager, ware))
