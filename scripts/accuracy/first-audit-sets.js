// Working software, chosen by a model without any audit of it. Change no set for what an audit says about it.

/** Each is a published executable jar, with arguments on which it does some of its work and exits with 0. */
export const PRODUCTS = {};

export const APPLICATIONS = {};
