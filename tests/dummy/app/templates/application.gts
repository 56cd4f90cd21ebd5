import DemoHeader from 'dummy/components/demo-header';

<template>
  <div class="demo">
    <DemoHeader />
    <main class="demo-main">{{outlet}}</main>
  </div>
</template>
