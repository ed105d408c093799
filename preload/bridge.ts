import { contextBridge, ipcRenderer, webUtils } from 'electron';
import { CHANNELS, type AppEvent, type Bridge } from './contract.ts';

const bridge: Bridge = {
  request: (id, target, name, args) =>
    ipcRenderer.invoke(CHANNELS.request, { id, target, name, args }),
  cancel: (id) => ipcRenderer.send(CHANNELS.cancel, id),
  listen(listener) {
    ipcRenderer.on(CHANNELS.event, (_, event: AppEvent) => listener(event));
  },
  pathOf: (file) => webUtils.getPathForFile(file),
};

contextBridge.exposeInMainWorld('linkwright', bridge);
