module.exports = require("@attrs/all");
