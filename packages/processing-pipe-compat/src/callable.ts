/** Lets an ES5 subclass call `Pipe.call(this)`, as it can on the original. A class alone would throw. */
export function callable<Class extends new () => object>(Pipe: Class): Class {
  const proxy = new Proxy(Pipe, {
    apply: (_class, self) => void Object.defineProperties(self, Object.getOwnPropertyDescriptors(new Pipe())),
  })
  Pipe.prototype.constructor = proxy
  // The build drops the name of a class expression.
  return Object.defineProperty(proxy, 'name', { value: 'Pipe' })
}
