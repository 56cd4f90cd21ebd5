export const DRAW_STRINGS = {
  drawTools: 'Drawing tools',
  drawShapes: 'Drawn shapes',
  drawPoint: 'Point',
  drawLine: 'Line',
  drawPolygon: 'Polygon',
  drawRectangle: 'Rectangle',
  drawCircle: 'Circle',
  drawEdit: 'Edit shapes',
  drawDelete: 'Delete the selected shape',
  drawClear: 'Clear the drawing',
  drawUndo: 'Undo',
  drawRedo: 'Redo',
  drawExport: 'Download as GeoJSON',

  drawPointHint: 'Click the map, or press Space on it.',
  drawPathHint:
    'Click or press Space for each corner. Click the last one again, or press Enter, to finish.',
  drawSpanHint: 'Drag, or click or press Space at the start and at the end.',
  drawEditHint:
    'Select a shape, then drag it or its handles. A right click removes a corner.',
  drawCrossing: 'A polygon cannot cross itself.',
  drawRemoved: 'Deleted. Undo brings it back.',
  drawFailed: 'The drawing tools could not be loaded.',
  drawTooLarge:
    'This drawing is too large for the link. Download it to keep or share it.',

  drawLength: '{value}',
  drawArea: '{value}',
  drawPerimeter: 'perimeter {value}',
  drawRadius: 'radius {value}',
  metres: '{amount} m',
  kilometres: '{amount} km',
  feet: '{amount} ft',
  miles: '{amount} mi',
  squareMetres: '{amount} m²',
  squareKilometres: '{amount} km²',
  squareFeet: '{amount} ft²',
  acres: '{amount} ac',
  squareMiles: '{amount} mi²',
};

export type DrawStrings = typeof DRAW_STRINGS;
