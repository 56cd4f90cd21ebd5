export * from '../features/spec/validate/validate-spec';
