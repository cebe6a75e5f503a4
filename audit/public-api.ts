export { auditHead, type AuditOptions } from './audit-head';
export { auditPages, type AuditedPage, type PageFinding } from './audit-pages';
export type { Finding, RuleId, Severity } from './finding';
