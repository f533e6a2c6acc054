// What the sample web apps are made of. `sources` are folders of samples/sources, and `needs` are Maven dependencies.
const money1 = { id: 'com.example.money:money:1.4.0', sources: ['money-1'] };
const money2 = { id: 'com.example.money:money:2.1.0', sources: ['money-2'] };
const billing = { id: 'com.example.billing:billing:3.0.0', sources: ['billing'], needs: [money2] };

const a = { id: 'com.abc:a:1.1.1', sources: ['a'] };
const b = { id: 'com.abc:b:2.2.2', sources: ['b'] };
const abc = { id: 'com.abc:abc:2.2.2', sources: ['a', 'b'] };

const oldCsv = { id: 'com.example.csv:csv:1.2.0', sources: ['csv-1.2'] };
const csv = { id: 'com.example.csv:csv:1.8.0', sources: ['csv-1.8'] };
const reports = { id: 'com.example.reports:reports:5.0.0', sources: ['reports'], needs: [csv] };
const fatReports = { id: 'com.example.reports:reports-all:5.0.0', sources: ['reports'], embeds: [oldCsv] };

const oldJsonCore = { id: 'com.example.json:json-core:2.9.0', sources: ['json-core'] };
const jsonCore = { id: 'com.example.json:json-core:2.12.0', sources: ['json-core'] };
const jsonBind = { id: 'com.example.json:json-bind:2.12.0', sources: ['json-bind'], needs: [jsonCore] };

export const sampleApps = {
  conflicted: [money1, money2, billing, a, b, csv, fatReports, oldJsonCore, jsonBind],
  healthy: [money2, billing, abc, csv, reports, jsonCore, jsonBind],
};

/** The application's own classes, which both samples share. */
export const shop = { sources: ['shop'], needs: sampleApps.healthy };
