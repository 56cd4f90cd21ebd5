import FiltersPage from 'dummy/components/filters-page';

<template><FiltersPage /></template>
