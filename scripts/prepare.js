// npm runs this when it installs from a git URL, and there is no build yet. So does pnpm, as a part of our own build.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) await import('./build.js')
