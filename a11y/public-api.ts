export { withTitleAnnouncements } from './with-title-announcements';
