import AtlasPage from 'dummy/components/atlas-page';

<template><AtlasPage /></template>
