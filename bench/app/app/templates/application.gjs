import { Stage } from '../stage';

const stage = (window.stage = new Stage());

<template>{{#if stage.View}}<stage.View />{{/if}}</template>
