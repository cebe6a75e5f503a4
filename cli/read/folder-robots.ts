import { causeOf, MAX_BYTES, type RobotsTxt } from 'ngx-seo-head/internal/site';
import { readFile, robotsFile } from './build-files';
import { decodeRobots } from './decode';

interface FolderRobots {
  robots: RobotsTxt | undefined;
  /** The file holds a web page. */
  isRobotsPage?: boolean;
  robotsFault?: string;
}

export function readRobots(files: Map<string, string>): FolderRobots {
  const file = robotsFile(files);
  try {
    const robots = file ? decodeRobots(readFile(file, MAX_BYTES)) : undefined;
    return { robots, isRobotsPage: !!file && !robots };
  } catch (error) {
    return { robots: undefined, robotsFault: causeOf(error) };
  }
}
