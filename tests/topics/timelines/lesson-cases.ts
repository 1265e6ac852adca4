const link = (flows, rates, at) => `timeline.flows=${flows}&timeline.rates=${rates}&timeline.at=${at}`;

export default {
  own: link('1:2700;8:5300;4:-x', '0:5:2', 2),
  blanks: { moved: { right: 5300 / 1.025 ** 12, slip: 5300 * 1.025 ** 12 } },
  odd: [
    link('0:730', '0:0:2', 0),
    link('0:-730;1/12:x:12:12', '0:-3:continuous', 0.25),
    link('100:999999999;0:-x', '0:40:365;1:5:1;1.5:7:4', 100),
    link('1:x', '0:7:2', 1),
  ],
};
