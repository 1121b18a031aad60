export { report, type ReportOptions } from './report.js';
export type { ApiReport, ReportResult, ReportStatus } from './result.js';
