import { serveTasks } from '../../files/worker-pool.ts';
import { FILE_TASKS } from './tasks.ts';

serveTasks(FILE_TASKS);
