// The check for advisories would call the network during a build.
export default { agentRules: false, experimental: { agentUpgrade: false } };
