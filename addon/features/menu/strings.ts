/** The words of the context menu. */
export interface MenuStrings {
  menu: string;
  menuCopyCoordinates: string;
  menuCenterHere: string;
  menuCopyLink: string;
  menuHideGroup: string;
  menuPrint: string;
  menuCopied: string;
  menuCopyFailed: string;
  menuPrinting: string;
  menuPrinted: string;
  menuPrintFailed: string;
}

export const MENU_STRINGS: MenuStrings = {
  menu: 'Map actions',
  menuCopyCoordinates: 'Copy coordinates',
  menuCenterHere: 'Centre here',
  menuCopyLink: 'Copy link to here',
  menuHideGroup: 'Hide {name}',
  menuPrint: 'Print',
  menuCopied: 'Copied',
  menuCopyFailed: 'The browser did not allow copying.',
  menuPrinting: 'Preparing the PDF…',
  menuPrinted: 'The PDF is ready.',
  menuPrintFailed: 'The map could not be printed.',
};
