// npm run api [-- --accept]: compares each entry point's declarations with its report in packages/*/api/.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { ENTRIES, folderOf } from './workspace.js';

const isAccepting = process.argv.includes('--accept');

for (const { specifier, name, file } of ENTRIES) {
  const projectFolder = folderOf(name);
  const mainEntryPointFilePath = join(projectFolder, `dist/${file}.d.ts`);
  mkdirSync(join(projectFolder, 'api'), { recursive: true });
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'esnext', module: 'preserve', types: ['node'], skipLibCheck: true },
          files: [mainEntryPointFilePath],
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: file,
        reportFolder: join(projectFolder, 'api'),
        reportTempFolder: join(projectFolder, 'node_modules/.cache/api'),
      },
      messages: {
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  });
  const { apiReportChanged, errorCount } = Extractor.invoke(config, {
    localBuild: isAccepting,
    printApiReportDiff: true,
  });
  if (!errorCount && (isAccepting || !apiReportChanged)) continue;
  console.error(
    `The public surface of ${specifier} has changed. If that is meant, run: npm run api -- --accept`,
  );
  process.exitCode = 1;
}
