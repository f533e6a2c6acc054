// Stands in for node:child_process in the bundled command. commander loads that at once, for a kind of
// subcommand that jarclash does not have, and it brings in all of Node's networking. Only --build needs it.
exports.spawn = (...args) => process.getBuiltinModule('node:child_process').spawn(...args);
