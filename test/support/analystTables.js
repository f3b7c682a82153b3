import { seeded } from "./random";
import { times } from "./ranges";

/** Made-up tables as they come out of other systems, with the clean facts behind them. */

const REGIONS = ["North", "South", "East"];
const PRODUCTS = ["Desk", "Chair", "Lamp", "Shelf", "Rug"];
const TAGS = ["gift", "rush", "bulk", "return"];
const CUSTOMERS = [
  "Kiln Bakery",
  "Harbour Cafe",
  "Oak & Elm Furniture",
  "Northwind Manufacturing",
  "Apex Dental",
  "Lantern House",
];
const MISSPELT = { "Kiln Bakery": "Kiln Bakry Ltd", "Northwind Manufacturing": "Northwind Mfg" };
const JANUARY_1 = 46023;

export const day = (number) => ({ number, format: "yyyy-mm-dd" });
export const money = (number) => ({ number, format: "$#,##0.00" });
export const isoDay = (serial) => new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

export const ORDER_HEADINGS =
  `Order ID, Order Date, Ship Date, Customer, Email, Phone, Street, City, Postcode, Region, Channel,
  Category, Product, SKU, Quantity, Unit Price, Discount, Sales, Profit, Currency, Status, Tags, Notes, Rating, Card`.split(
    /,\s+/,
  );

export function orderFacts(count = 90) {
  const { pick, below } = seeded(14);
  return times(count, (at) => {
    const [quantity, price] = [1 + below(20), 10 + below(400) / 4];
    const tags = TAGS.filter(() => below(3) === 0);
    return {
      ...{
        id: 10_001 + at,
        date: JANUARY_1 + below(90),
        customer: pick(CUSTOMERS),
        region: pick(REGIONS),
        product: pick(PRODUCTS),
      },
      ...{ quantity, price, sales: quantity * price, profit: below(200) - 20, tags, rating: 1 + below(5) },
    };
  });
}

function orderRow(order, at) {
  const { id, date, customer, region, product, quantity, price, sales, profit, tags, rating } = order;
  const typedSales = `$${sales.toLocaleString("en-US", { minimumFractionDigits: 2 })}`;
  return [
    ...[id, at % 7 === 3 ? isoDay(date) : day(date), day(date + 2), (at % 5 === 4 && MISSPELT[customer]) || customer],
    ...[
      at % 6 === 1 ? null : `buyer${at % 70}@example.com`,
      `0113 496 ${1000 + at}`,
      `${1 + at} Mill Road`,
      "Leeds",
      `0${2100 + at}`,
    ],
    ...[
      at % 8 === 5 ? `${region.toUpperCase()} ` : region,
      at % 2 ? "Web" : "Shop",
      "Furniture",
      product,
      `SKU-${product}`,
    ],
    ...[
      quantity,
      money(price),
      at % 4 ? null : { number: 0.1, format: "0%" },
      at % 9 === 2 ? typedSales : money(sales),
      money(profit),
    ],
    ...[
      "USD",
      at % 11 ? "Paid" : "Open",
      tags.join("; ") || null,
      at % 13 ? null : "n/a",
      rating,
      4_111_111_111_000_000 + 7919 * at * at,
    ],
  ];
}

/** 25 columns under a title, with the header in row 2 and a total at the end. */
export function orderExport(orders = orderFacts()) {
  const totalOf = { Quantity: "quantity", Sales: "sales", Profit: "profit" };
  const total = ORDER_HEADINGS.map((name) =>
    totalOf[name] ? sum(orders.map((order) => order[totalOf[name]])) : null,
  ).with(0, "Total");
  return [["Order export, first quarter"], ORDER_HEADINGS, ...orders.map(orderRow), total];
}

export const CUSTOMER_LIST = [
  ["Customer", "Account manager", "Credit limit", "Since"],
  ["KILN BAKERY", "Ana", money(5000), day(45000)],
  ["Harbour Cafe", "Ben", money(800), day(45100)],
  ["Oak & Elm Furniture", "Cy", money(12_000), day(45200)],
  ["Northwind Manufacturing", "Di", money(90_000), day(45300)],
  ["Apex Dental Leeds", "Ed", money(1500), day(45400)],
  ["Apex Dental York", "Flo", money(1700), day(45500)],
];

export const CONTACTS = [
  ["Name", "Email", "Town"],
  ["Jonathan Smith", "jon@example.com", "Leeds"],
  ["Wei Li", null, "York"],
  ["Smith, Jonathan", "JON@example.com ", "Leeds"],
  ["Mark Jones", null, "Ely"],
  ["Marc Jones", "marc@example.com", "Ely"],
  ["Anna Holt", null, "Rye"],
  ["Hanna Holt", "hanna@example.com", "Hull"],
  ["Jonathan Smith", "js@example.com", "Leeds"],
];

/** Day-first dates that could be month-first, typed amounts, a subtotal after each month, and the header again. */
export const BANK_STATEMENT = [
  ["Account 12-34-56"],
  ["Date", "Payee", "Amount"],
  ["02/01/2026", "Grocer", "-20.50"],
  ["05/01/2026", "Salary ", "1,500.00"],
  ["09/01/2026", "grocer", "(30.00)"],
  ["Subtotal", null, "1,449.50"],
  ["Date", "Payee", "Amount"],
  ["03/02/2026", "Rent", "-700.00"],
  ["06/02/2026", "Grocer", "-12.25"],
  ["Subtotal", null, "-712.25"],
  ["Total", null, "737.25"],
];
