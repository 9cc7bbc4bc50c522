// The same CSV file as a searchable table, from each library's own CDN files.
const script = (path) => `<script src="/node_modules/${path}"></script>`;
const sheet = (path) => `<link rel="stylesheet" href="/node_modules/${path}">`;
const SEARCH = '<input type="search">';

/** `create` runs in the page with the parsed file and the search box. */
const fedByPapaParse = (head, body, create) => `${head}${script('papaparse/papaparse.min.js')}
  ${SEARCH}${body}
  <script>
    Papa.parse('/cities.csv', {
      download: true, header: true, dynamicTyping: true, skipEmptyLines: true,
      complete: ({ data, meta }) => (${create})(data, meta.fields, document.querySelector('input')),
    });
  </script>`;

const BOX = '<div id="table" style="height: 500px"></div>';

/** `firstRow` selects the top row, and `head` the column heads. */
export const PAGES = {
  scrollwork: {
    firstRow: '[data-index="0"]',
    head: 'pierce/[role=columnheader]',
    html: `<script src="/dist/cdn/loader.js"></script>
      <list-query>${SEARCH}
        <sticky-infinite-table src="/cities.csv" style="height: 500px"></sticky-infinite-table>
      </list-query>`,
  },
  'ag-grid': {
    firstRow: '.ag-row[row-index="0"]:not(.ag-opacity-zero)',
    head: '.ag-header-cell',
    html: fedByPapaParse(
      script('ag-grid-community/dist/ag-grid-community.min.js'),
      BOX,
      (rowData, fields, input) => {
        const grid = window.agGrid.createGrid(document.querySelector('#table'), {
          rowData,
          columnDefs: fields.map((field) => ({ field })),
          animateRows: false,
        });
        input.oninput = () => grid.setGridOption('quickFilterText', input.value);
      },
    ),
  },
  tabulator: {
    firstRow: '.tabulator-row',
    head: '.tabulator-col',
    html: fedByPapaParse(
      sheet('tabulator-tables/dist/css/tabulator.min.css') +
        script('tabulator-tables/dist/js/tabulator.min.js'),
      BOX,
      (data, fields, input) => {
        const table = new window.Tabulator('#table', { data, height: 500, autoColumns: true });
        input.oninput = () =>
          table.setFilter([fields.map((field) => ({ field, type: 'like', value: input.value }))]);
      },
    ),
  },
  datatables: {
    firstRow: '#table tbody tr',
    head: '.dt-scroll-head th',
    html: fedByPapaParse(
      sheet('datatables.net-dt/css/dataTables.dataTables.min.css') +
        sheet('datatables.net-scroller-dt/css/scroller.dataTables.min.css') +
        script('datatables.net/js/dataTables.min.js') +
        script('datatables.net-scroller/js/dataTables.scroller.min.js'),
      '<table id="table"></table>',
      (data, fields, input) => {
        const table = new window.DataTable('#table', {
          data,
          columns: fields.map((field) => ({ data: field, title: field })),
          order: [],
          scrollY: 500,
          scroller: true,
        });
        input.oninput = () => table.search(input.value).draw();
      },
    ),
  },
};
