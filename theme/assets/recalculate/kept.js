// What the browser keeps for a page. It may refuse its storage, and what it gives back may be spoilt.
export class Kept {
  // The store is "localStorage" or "sessionStorage".
  constructor(store, prefix) {
    Object.assign(this, { store, prefix });
  }

  // Always an object.
  read(name = "") {
    try {
      const value = JSON.parse(window[this.store].getItem(this.prefix + name));
      return value?.constructor === Object ? value : {};
    } catch {
      return {};
    }
  }

  write(value, name = "") {
    try {
      if (Object.keys(value).length) window[this.store].setItem(this.prefix + name, JSON.stringify(value));
      else window[this.store].removeItem(this.prefix + name);
    } catch {
      // The page works without it.
    }
  }
}
