// The labels here are model-labelled.
import { describe, expect, test } from "vitest";
import { Labels } from "../../../../functions/reading/labels/Labels";
import { folded } from "../../../../functions/reading/labels/folded";
import { tableOf } from "../../../../functions/reading/table/spec";
import { CATALOGUE } from "../../../../functions/catalogue";
import { HISTORY } from "../../../../functions/vocabulary/tables/history";
import { ITEMS } from "../../../../functions/vocabulary/tables/items";
import { PRICE_BREAKS } from "../../../../functions/vocabulary/tables/priceBreaks";
import { UNITS } from "../../../../functions/vocabulary/units";
import { DICTIONARIES } from "../../../../functions/vocabulary/words";

const whole = (kind) => tableOf("table", kind, Object.keys(kind.columns));
const firstTable = (id) => CATALOGUE.find((formula) => formula.id === id).tables[0];

/** For each kind of table, what its labels mean. Those under "" mean nothing that it reads. */
const MEANINGS = [
  [
    "items",
    whole(ITEMS),
    {
      Item: "SKU_ID; ProductID; Material No.; MATNR; Artikel-Nr.; Code article; Código de producto; default_code; item_code; product_sku; N° article; Art.-Nr.",
      Demand:
        "annual_usage_qty; Avg. Monthly Usage; Qty Sold Last 12 Months; Jahresverbrauch; Consommation annuelle; Demanda anual; EAU; units_sold_last_year; Used 30 days; avg_sales_per_day",
      Price:
        "Cost per unit; unit_cost_usd; Std Cost; STPRS; Last Direct Cost; standard_price; valuation_rate; EK netto; Prix d'achat; Costo unitario; Last cost price; NetPriceAmount; Prix moyen pondéré",
      "Price unit": "PEINH; Preiseinheit; Unité de prix; per; PriceUnitQty; Base de prix",
      "Order cost": "Cost per PO; bestellfixe Kosten; Coût de passation; Costo de pedido; LOSFX; Cost to place order",
      "Holding rate": "holding_cost_pct; Holding cost (% p.a.); Lagerhaltungskostensatz; Taux de possession",
      "Holding cost": "storage_cost_per_unit; Lagerkosten; Costo de mantener",
      "Transport cost": "Freight; Frachtkosten; Frais de port; Delivery charge",
      "Minimum order":
        "Supplier MOQ; Min Ord; BSTMI; min_order_qty; Mindestlosgröße; Mindestlosgroesse; Quantité minimum de commande; Pedido mínimo; MinimumLotSizeQuantity; moq_from_supplier",
      "Loading unit":
        "Case pack; Units/Case; qty_multiple; BSTRF; VPE; Colisage; Unidades por caja; packing_unit; LotSizeRoundingQuantity; Losgrößenrundungsfaktor; QuantityPerOuter",
      "Pieces per pallet": "Qty per Pallet; Stück pro Palette",
      "Space per piece": "Sq ft per unit; cbm_per_unit; unit_volume_m3",
      "Current order":
        "Fixed Lot Size; Reorder_Quantity; BSTFE; warehouse_reorder_qty; qte_commande; Standard_Reorder_Qty; NORBM",
      "Lead time":
        "Planned Deliv. Time; Lead Time Calculation; lead_time_weeks; Lieferzeit; delai_jours; PlannedDeliveryDurationInDays; Délai d'approvisionnement; delay",
      "Lead time SD": "lead_time_std; LT Std Dev",
      "Service level": "Target Service Level; LGRAD",
      "On order": "in_transit_qty; Menge in Bestellung",
      Supplier: "Preferred Vendor; Kreditorennr.; N° fournisseur; Default Supplier (Item Defaults)",
      "On hand":
        "Inventory; qty_available; Lagerbestand; Existencias; Stock unidades; UnitsInStock; Stock (units); Frei verwendbar; available_qty",
      "Current reorder point": "MINBE; Meldebestand; product_min_qty; Punto de pedido",
      "": "Selling Price; Verkaufspreis; standard_rate; Total Cost; Annual usage value; Demand class; Minimum Stock; Mindestbestand; product_max_qty; Volume (m3); Weight; Lot size; Plant; Item Group; Herstellerartikelnummer; Price date; Forecasted Quantity; Storage percentage; Number of pallets; order_count; stock_in; avg_delay_days; use_by_days; No. of cases; Stock unit; Art; Menge in Auftrag; Required stock; Delivery day",
    },
  ],
  [
    "price breaks",
    whole(PRICE_BREAKS),
    {
      From: "min_qty_units; Scale Quantity; Staffelmenge; Menge ab; Cantidad desde; Minimum Order Quantity; KSTBM",
      To: "max_units; Menge bis; upper_bound",
      Price: "Tier Price; Staffelpreis; Direct Unit Cost; price_list_rate",
      Discount: "discount_pct; Line Discount %; Rabatt; Remise",
      "": "lead_time_days; tier_id; valid_from; pack_size",
    },
  ],
  [
    "customers",
    firstTable("CLUSTER.LOCATE"),
    {
      Member: "LocationName; Customer_ID; Kundennummer",
      Demand:
        "Customer demand; Tons shipped; Paletten pro Jahr; Number of deliveries; Umsatz 2026; estimated_population; shipment_weight; households",
      Latitude: "customer_lat; Warehouse latitude; Breitengrad; Latitud",
      X: "X_coord; pos_x",
      "Freight rate": "Cost per km",
      "": "Postcode; PLZ-Gebiet; Order ID; Delivery day; Order month; Capacity; Employees; Priority",
    },
  ],
  [
    "history",
    whole(HISTORY),
    {
      Date: "BUDAT; InvoiceDate; date_commande; Buchungsdatum; issue_date; week_ending",
      Quantity: "MENGE; Units sold; quantite; Qty in unit of entry; Lineitem quantity; daily_demand",
      "": "prix_total; po_number; DueDate; return_qty; Weekly_Sales",
    },
  ],
];

describe.each(MEANINGS)("in %s", (_, spec, meanings) => {
  test.each(Object.entries(meanings))("these mean %j", (meant, labels) => {
    const read = labels.split("; ").map((label) => [label, Labels.of(spec).match(label)?.column.label ?? ""]);
    expect(read.filter(([, label]) => label !== meant)).toEqual([]);
  });
});

test("no wording has two meanings", () => {
  const meanings = new Map();
  const clashes = [];
  for (const [terms, wordings] of DICTIONARIES.flatMap(Object.entries)) {
    for (const wording of folded(wordings)
      .split(",")
      .map((each) => each.replace(/[^\p{L}\d%\p{Sc}]/gu, ""))) {
      if ((meanings.get(wording) ?? terms) !== terms) clashes.push(`${wording}: ${meanings.get(wording)} and ${terms}`);
      meanings.set(wording, terms);
    }
  }
  expect(clashes).toEqual([]);
});

test("every term of a phrase is one that some wording gives", () => {
  const terms = new Set([
    ...UNITS.keys(),
    ...DICTIONARIES.flatMap(Object.keys).flatMap((key) => key.replace("/", "").split(" ")),
  ]);
  const columns = CATALOGUE.flatMap(({ tables, settings = {} }) => [
    ...Object.values(settings),
    ...tables.flatMap(({ name, columns, kind }) => [
      name ?? {},
      ...Object.values({ ...kind?.columns, ...columns, ...kind?.watched }),
    ]),
  ]);
  const phrases = columns.flatMap(({ phrases = [], weakPhrases = [], suspects = [], doubtful = [] }) => [
    ...phrases,
    ...weakPhrases,
    ...suspects,
    ...doubtful,
  ]);
  expect([...new Set(phrases.flatMap((phrase) => phrase.match(/\w+/g)))].filter((term) => !terms.has(term))).toEqual(
    [],
  );
});
