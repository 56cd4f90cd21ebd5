import DrillPage from 'dummy/components/drill-page';

<template><DrillPage /></template>
