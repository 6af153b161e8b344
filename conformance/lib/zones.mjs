// Zones with awkward changes of offset, and times around those changes. Node re-reads TZ when it is set.
export const HOUR = 3600e3;
export const DAY = 24 * HOUR;

const changes = {
  "UTC": ["2000-02-29T00:00Z", "1970-01-01T00:00Z"],
  "America/New_York": ["2011-03-13T07:00Z", "2011-11-06T06:00Z"],
  "America/Sao_Paulo": ["2017-10-15T03:00Z", "2018-02-18T02:00Z"],
  "America/Havana": ["2019-03-10T05:00Z", "2019-11-03T05:00Z"],
  "Australia/Lord_Howe": ["2020-04-04T15:00Z", "2020-10-03T15:30Z"],
  "Asia/Kathmandu": ["1985-12-31T18:30Z", "2015-04-25T06:11Z"],
  "Pacific/Apia": ["2011-12-30T10:00Z", "2012-03-31T14:00Z"],
  "America/St_Johns": ["2006-04-02T03:31Z", "2006-10-29T02:31Z"],
  "Europe/London": ["2024-03-31T01:00Z", "2024-10-27T01:00Z"]
};

// Gathers make(zone, time) over the zones; time() gives a date, most often near a change.
export function inEachZone(random, make) {
  return Object.entries(changes).flatMap(([zone, moments]) => {
    process.env.TZ = zone;
    const time = () => {
      const change = Date.parse(random.pick(moments));
      const kind = random.int(0, 3);
      if (kind === 0) return new Date(change + random.int(-6, 6) * HOUR / 2);
      if (kind === 1) return new Date(change + random.int(-DAY, DAY));
      if (kind === 2) return new Date(change + random.int(-40 * DAY, 40 * DAY));
      return new Date(random.int(Date.UTC(1990, 0), Date.UTC(2022, 0)));
    };
    return make(zone, time);
  });
}
