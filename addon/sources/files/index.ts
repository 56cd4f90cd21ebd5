export {
  isFileData,
  readFileSpec,
  type FileData,
  type ReadFile,
} from './file-source';
